# Check this file with `ipricing validate`, and list what it sells with `ipricing subscriptions`.
syntaxVersion: '3.1'
saasName: My Product
version: '1.0.0'
createdAt: 'TODAY'
currency: USD
billing:
  monthly: 1
  annual: 0.8  # Paying yearly costs 80% as much a month.

features:
  projects:
    description: Create and share projects
    type: DOMAIN
    valueType: BOOLEAN
    defaultValue: true
  prioritySupport:
    description: Replies within one working day
    type: SUPPORT
    valueType: BOOLEAN
    defaultValue: false

usageLimits:
  maxProjects:
    description: Projects that may exist at once
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 3  # Write .inf for unlimited.
    unit: project
    linkedFeatures: [projects]

# A plan starts from the defaults above, and lists only what differs.
plans:
  FREE:
    price: 0
    unit: user/month
    features: null
  PRO:
    price: 12
    unit: user/month
    features:
      prioritySupport:
        value: true
    usageLimits:
      maxProjects:
        value: 20

addOns:
  extraProjects:
    description: Ten more projects
    price: 4
    unit: user/month
    availableFor: [PRO]
    usageLimitsExtensions:
      maxProjects:
        value: 10
