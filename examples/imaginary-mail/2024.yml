# Imaginary Mail is invented, and so is everything in this pricing.
syntaxVersion: '2.1'
saasName: Imaginary Mail
createdAt: '2024-01-15'
currency: EUR
billing: {monthly: 1, semester: 0.95, annual: 0.85}

features:
  campaigns: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  signupForms: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  openTracking:
    type: AUTOMATION
    automationType: TRACKING
    valueType: BOOLEAN
    defaultValue: false
  abTests: {type: INFORMATION, valueType: BOOLEAN, defaultValue: false}
  journeys:
    type: AUTOMATION
    automationType: TASK_AUTOMATION
    valueType: BOOLEAN
    defaultValue: false
  sso:
    type: INTEGRATION
    integrationType: IDENTITY_PROVIDER
    valueType: BOOLEAN
    defaultValue: false
  noBranding: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}
  dedicatedIp: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}
  ipWarmUp:
    type: AUTOMATION
    automationType: TASK_AUTOMATION
    valueType: BOOLEAN
    defaultValue: false

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: user
  emails:
    type: RENEWABLE
    valueType: NUMERIC
    defaultValue: 3000
    unit: email/month
    linkedFeatures: [campaigns]

plans:
  FREE:
    price: 0
    unit: /month
  PLUS:
    price: 24.5
    unit: /month
    features:
      openTracking: {value: true}
      abTests: {value: true}
    usageLimits:
      seats: {value: 3}
      emails: {value: 30000}
  PRO:
    price: 95
    unit: /month
    features:
      openTracking: {value: true}
      abTests: {value: true}
      journeys: {value: true}
      noBranding: {value: true}
      sso: {value: true}
    usageLimits:
      seats: {value: 25}
      emails: {value: 200000}
  SCALE:
    price: Let's Talk
    unit: /month
    features:
      openTracking: {value: true}
      abTests: {value: true}
      journeys: {value: true}
      noBranding: {value: true}
      sso: {value: true}
      dedicatedIp: {value: true}
    usageLimits:
      seats: {value: .inf}
      emails: {value: 2000000}

addOns:
  noBranding:
    price: 9
    unit: /month
    availableFor: [FREE, PLUS]
    features:
      noBranding: {value: true}
  dedicatedIp:
    price: 21
    unit: /month
    availableFor: [PLUS, PRO]
    features:
      dedicatedIp: {value: true}
  ipWarmUp:
    price: 12
    unit: /month
    availableFor: [PLUS, PRO]
    dependsOn: [dedicatedIp]
    features:
      ipWarmUp: {value: true}
  extraEmails:
    price: 7.5
    unit: /month
    availableFor: [PLUS, PRO]
    usageLimitsExtensions:
      emails: {value: 10000}
