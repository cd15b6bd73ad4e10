# The offline mode lays this over the config. Its series are in config/offline.yaml.
bohdalova:
  series: [WTI-2011, ECB-USD-2011]
