# Imaginary Mail is invented, and so is everything in this pricing.
version: '1.1'
saasName: Imaginary Mail
createdAt: '2021-01-18'
currency: EUR
hasAnnualPayment: true

features:
  campaigns: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  signupForms: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  openTracking:
    type: AUTOMATION
    automationType: TRACKING
    valueType: BOOLEAN
    defaultValue: false
  journeys:
    type: AUTOMATION
    automationType: TASK_AUTOMATION
    valueType: BOOLEAN
    defaultValue: false
  noBranding: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: user
  emails:
    type: RENEWABLE
    valueType: NUMERIC
    defaultValue: 6000
    unit: email/month
    linkedFeatures: [campaigns]

plans:
  FREE:
    monthlyPrice: 0
    annualPrice: 0
    unit: /month
  PLUS:
    monthlyPrice: 19
    annualPrice: 17.1
    unit: /month
    features:
      openTracking: {value: true}
    usageLimits:
      seats: {value: 5}
      emails: {value: 40000}
  PRO:
    monthlyPrice: 79
    annualPrice: 71.1
    unit: /month
    features:
      openTracking: {value: true}
      journeys: {value: true}
      noBranding: {value: true}
    usageLimits:
      seats: {value: 25}
      emails: {value: 200000}

addOns:
  noBranding:
    monthlyPrice: 9
    annualPrice: 8.1
    unit: /month
    availableFor: [FREE, PLUS]
    features:
      noBranding: {value: true}
