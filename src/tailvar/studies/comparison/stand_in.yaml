# The offline mode lays this over the config. Its series are in config/offline.yaml.
comparison:
  series:
    - {name: SP500, asset: Stock indices, start: 2005-01-01}
    - {name: NASDAQ, asset: Stock indices, start: 2005-01-01}
    - {name: WTI, asset: Oil, start: 2005-01-01}
    - {name: ECB-USD, asset: Currencies, start: 2008-01-01}
