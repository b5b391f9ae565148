- fields:
    LocationName: '"NodeA"'
    hRtObject: imported
    hObject: root
    IncomingObject: semaphore
    hObjectSource: root
- for: ntxCatalog
  setup: NTXHANDLE imported = ntxImportRtHandle(semaphore, root);
- for: Lookup|Uncatalog
  setup: |
    NTXHANDLE imported = ntxImportRtHandle(semaphore, root);
    ntxCatalogNtxHandle(root, imported, <cataloged as: "demo">);
