# Pretend CRM is invented, and so is everything in this pricing.
version: '1.0'
saasName: Pretend CRM
day: 2
month: 3
year: 2020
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
  api: {type: INTEGRATION, integrationType: API, valueType: BOOLEAN, defaultValue: false}
  dialer: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}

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
    usageLimits:
      seats: {value: 25}
      maxContacts: {value: 20000}
  BUSINESS:
    monthlyPrice: 59
    annualPrice: 47.2
    unit: user/month
    features:
      emailSync: {value: true}
      reports: {value: true}
      api: {value: true}
    usageLimits:
      seats: {value: .inf}
      maxContacts: {value: 200000}

addOns:
  dialer:
    monthlyPrice: 15
    annualPrice: 12
    unit: user/month
    features:
      dialer: {value: true}
