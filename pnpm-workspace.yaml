packages:
  - packages/*
  - apps/*

engineStrict: true

overrides:
  # A dependency of date-holidays. Its later releases ask for Node 22.
  date-chinese: 2.2.0
