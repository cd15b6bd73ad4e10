# The offline mode lays this over the config. Its series are in config/offline.yaml.
prakash:
  panels:
    - {name: A, series: [SP500, WTI], end: 2018-12-28, returns: log, critical_value: 2.33}
    - {name: B, series: [ECB-USD, ECB-ZAR], end: 2019-12-10, returns: log, liquid: false}
    - {name: C, series: [NASDAQ, ECB-JPY], end: 2008-10-10, returns: simple}
