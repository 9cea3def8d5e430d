- id: ipricing-validate
  name: ipricing validate
  description: Check Pricing2Yaml pricings. Needs MiniZinc on the PATH.
  entry: ipricing validate --pricings-only
  language: python
  types: [yaml]
  require_serial: true
- id: ipricing-fix
  name: ipricing fix
  description: Repair slips in Pricing2Yaml pricings, keeping comments and layout.
  entry: ipricing fix --pricings-only
  language: python
  types: [yaml]
  require_serial: true
