# Fictional Desk is invented, and so is everything in this pricing.
version: '1.0'
saasName: Fictional Desk
day: 16
month: 9
year: 2019
currency: USD
hasAnnualPayment: false

features:
  tickets: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  helpCenter: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 3
    unit: agent
  inboxes:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: inbox
    linkedFeatures: [tickets]

plans:
  FREE:
    monthlyPrice: 0
    unit: agent/month
  TEAM:
    monthlyPrice: 15
    unit: agent/month
    features:
      helpCenter: {value: true}
    usageLimits:
      seats: {value: 25}
      inboxes: {value: 5}
