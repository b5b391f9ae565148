- for: Lookup|Uncatalog
  setup: 'CatalogRtHandle(process, semaphore, <cataloged as: "demo">);'
