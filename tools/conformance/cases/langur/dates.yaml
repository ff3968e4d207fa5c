format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  a-difference-counts-calendar-units:
    source: |
      writeln dt/2020-01-31T00:00Z/ - dt/2021-03-04 05:06:07.5Z/
    output: |
      P1Y1M4DT5H6M7.5S

  a-layout-writes-every-element:
    source: |
      writeln string(dt/2020-01-05 15:04:09.120+05:30/, fmt="Mon Monday Jan January _2 02 06 002 3:4:5 .000 .999 PM pm -07 Z07:00 MST")
    output: |
      Sun Sunday Jan January  5 05 20 005 3:4:9 .120 .12 PM pm +05 +05:30 +0530

  a-layout-reads-a-date:
    source: |
      writeln datetime("05 Feb 21 4:07PM +0130", fmt="02 Jan 06 3:04PM -0700")
    output: |
      2021-02-05T16:07:00+01:30

  a-layout-refuses-a-day-that-does-not-exist:
    source: |
      datetime("2021-02-30", fmt="2006-01-02")
    output: ''
    error: { phase: run, code: value, line: 1 }

  a-date-time-moves-to-a-named-zone:
    source: |
      val noon = dt/2020-07-01 12:00Z/
      writeln datetime(noon, fmt="America/New_York"), " ", datetime(noon, fmt="-03:30") == noon
    output: |
      2020-07-01T08:00:00-04:00 true

  a-date-time-goes-to-a-hash-and-back:
    source: |
      val parts = hash(dt/2020-01-31 13:00:00-05/)
      writeln parts
      writeln datetime(parts)
    output: |
      {"year": 2020, "month": 1, "Month": "January", "day": 31, "weekday": 6, "Weekday": "Friday", "hour24": 13, "hour": 1, "minute": 0, "second": 0, "nanosecond": 0, "ampm": "PM", "Zone": "-05:00", "zone": -18000, "ZONE": ""}
      2020-01-31T13:00:00-05:00

  durations-keep-their-units-apart:
    source: |
      writeln([dr/1W/, dr/T90M/, dr/1D/ + dr/T1.50S/, duration(90061000000001), dr/1D/ > dr/T100H/])
    output: |
      [dr/P7D/, dr/PT90M/, dr/P1DT1.5S/, dr/P1DT1H1M1.000000001S/, true]
