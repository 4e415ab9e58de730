packages:
  - packages/*
  - apps/*
  - bench

engineStrict: true

# Lets the manual's samples import the packages. The root cannot list them as dependencies, since
# npm refuses `workspace:` ranges when it installs the repository by its git URL.
publicHoistPattern:
  - "@foresail/*"

overrides:
  # A dependency of date-holidays. Its later releases ask for Node 22.
  date-chinese: 2.2.0

# Its prebuilt binary comes as a package, so its install script has nothing to do.
ignoredBuiltDependencies:
  - msgpackr-extract
