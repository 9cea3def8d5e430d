# Imaginary Mail is invented, and so is everything in this pricing.
version: '2.0'
saasName: Imaginary Mail
createdAt: '2022-01-24'
currency: EUR
billing: {monthly: 1, annual: 0.9}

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
  noBranding: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}
  dedicatedIp: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}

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
    price: 0
    unit: /month
  PLUS:
    price: 19
    unit: /month
    features:
      openTracking: {value: true}
      abTests: {value: true}
    usageLimits:
      seats: {value: 5}
      emails: {value: 40000}
  PRO:
    price: 79
    unit: /month
    features:
      openTracking: {value: true}
      abTests: {value: true}
      journeys: {value: true}
      noBranding: {value: true}
    usageLimits:
      seats: {value: 25}
      emails: {value: 200000}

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
