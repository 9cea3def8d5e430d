# Filters that the pipeline answers for every version, to follow what one need cost over the years.
questions:
  team-of-20-with-sso:
    description: A team of 20 with single sign-on
    features: [sso]
    at_least: {seats: 20}
    scale: true
