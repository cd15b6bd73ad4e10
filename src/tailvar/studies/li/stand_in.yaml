# The offline mode lays this over the config. Its series are in config/offline.yaml.
li:
  series: [ECB-AUD, ECB-CHF, ECB-GBP, ECB-JPY, ECB-SEK, ECB-USD]
  sensitivity: [ECB-CAD, ECB-NOK, ECB-ZAR]
