# The offline mode lays this over the config. Its series are in config/offline.yaml.
samanta:
  series: [SP500, NASDAQ]
