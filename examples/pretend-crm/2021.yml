# Pretend CRM is invented, and so is everything in this pricing.
version: '1.1'
saasName: Pretend CRM
createdAt: '2021-04-12'
currency: USD
hasAnnualPayment: true

features:
  contacts: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  dealPipeline: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  emailSync:
    type: INTEGRATION
    integrationType: EXTENSION
    valueType: BOOLEAN
    defaultValue: false
  reports: {type: INFORMATION, valueType: BOOLEAN, defaultValue: false}
  workflows:
    type: AUTOMATION
    automationType: TASK_AUTOMATION
    valueType: BOOLEAN
    defaultValue: false
  api: {type: INTEGRATION, integrationType: API, valueType: BOOLEAN, defaultValue: false}
  sso:
    type: INTEGRATION
    integrationType: IDENTITY_PROVIDER
    valueType: BOOLEAN
    defaultValue: false
  dialer: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  callRecording: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  quotes: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 5
    unit: user
  maxContacts:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 2000
    unit: contact
    linkedFeatures: [contacts]
  workflowRuns:
    type: RENEWABLE
    valueType: NUMERIC
    defaultValue: 0
    unit: run/month
    linkedFeatures: [workflows]

plans:
  STARTER:
    monthlyPrice: 12
    annualPrice: 9.6
    unit: user/month
  GROWTH:
    monthlyPrice: 29
    annualPrice: 23.2
    unit: user/month
    features:
      emailSync: {value: true}
      reports: {value: true}
      workflows: {value: true}
    usageLimits:
      seats: {value: 25}
      maxContacts: {value: 20000}
      workflowRuns: {value: 500}
  BUSINESS:
    monthlyPrice: 59
    annualPrice: 47.2
    unit: user/month
    features:
      emailSync: {value: true}
      reports: {value: true}
      workflows: {value: true}
      api: {value: true}
      sso: {value: true}
    usageLimits:
      seats: {value: .inf}
      maxContacts: {value: 200000}
      workflowRuns: {value: 10000}

addOns:
  dialer:
    monthlyPrice: 15
    annualPrice: 12
    unit: user/month
    features:
      dialer: {value: true}
  callRecording:
    monthlyPrice: 8
    annualPrice: 6.4
    unit: user/month
    dependsOn: [dialer]
    features:
      callRecording: {value: true}
  quotes:
    monthlyPrice: 10
    annualPrice: 8
    unit: user/month
    availableFor: [GROWTH, BUSINESS]
    features:
      quotes: {value: true}
