- fields:
    end: 1750194525
    start: 1750190925
