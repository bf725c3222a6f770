tests:
  - name: A tender keeps to the floor, whole cents and its vessel's length
    on: original
    submission: Tender
    document: &tender |
      Vessel,Tide,Step,Price,Metres
      GULL,2021-07-01T06:00,1,10,30
      GULL,2021-07-01T12:00,1,9.999,30
      GULL,2021-07-01T12:00,2,90.01,0.1
    set: {Floor: 10, Length: 30}
    expect:
      price-floor(GULL, 2021-07-01T06:00, 1): passes
      price-floor(GULL, 2021-07-01T12:00, 1): {breaks: 10}
      price-cents(GULL, 2021-07-01T12:00, 2): passes
      price-cents(GULL, 2021-07-01T12:00, 1): breaks
      within-length(GULL, 2021-07-01T06:00): passes
      within-length(GULL, 2021-07-01T12:00): {breaks: 30}
      Tendered(GULL, 2021-07-01T12:00): 30.1

  - name: The draft adds a ceiling
    on: ceiling
    submission: Tender
    document: *tender
    expect:
      price-ceiling(GULL, 2021-07-01T06:00, 1): passes
      price-ceiling(GULL, 2021-07-01T12:00, 2): {breaks: 90}

  - name: Notice comes before the day
    submission: Notices
    document:
      Vessel: GULL
      notices:
        - {Day: 2021-07-01, NoticeGiven: 2021-06-30T23:59}
        - {Day: 2021-07-02, NoticeGiven: 2021-07-02T00:00}
    expect:
      notice-in-time(GULL, 2021-07-01): passes
      notice-in-time(GULL, 2021-07-02): breaks
