# Made-Up Notes is invented, and so is everything in this pricing.
version: '1.0'
saasName: Made-Up Notes
day: 6
month: 5
year: 2019
currency: USD
hasAnnualPayment: false

features:
  notes: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  sync: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  offlineMode: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}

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
    unit: user/month
  PERSONAL:
    monthlyPrice: 4
    unit: user/month
    features:
      offlineMode: {value: true}
    usageLimits:
      storage: {value: 20}
