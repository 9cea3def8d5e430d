# Made-Up Notes is invented, and so is everything in this pricing.
version: '1.1'
saasName: Made-Up Notes
createdAt: '2021-08-23'
currency: USD
hasAnnualPayment: true

features:
  notes: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  sync: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  offlineMode: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  sharedSpaces: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  versionHistory: {type: INFORMATION, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: user
  storage:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: GB
    linkedFeatures: [sync]

plans:
  FREE:
    monthlyPrice: 0
    annualPrice: 0
    unit: user/month
  PERSONAL:
    monthlyPrice: 4
    annualPrice: 3
    unit: user/month
    features:
      offlineMode: {value: true}
      versionHistory: {value: true}
    usageLimits:
      storage: {value: 20}
  TEAM:
    monthlyPrice: 8
    annualPrice: 6
    unit: user/month
    features:
      offlineMode: {value: true}
      versionHistory: {value: true}
      sharedSpaces: {value: true}
    usageLimits:
      seats: {value: 50}
      storage: {value: 500}
