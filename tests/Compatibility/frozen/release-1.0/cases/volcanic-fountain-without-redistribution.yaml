# Example 5 of Chertock, Cui and Kurganov (2017): the fountain, with particles that are merged but never redistributed.
name: volcanic-fountain-without-redistribution
extends: volcanic-fountain.yaml

phases:
  dust:
    method:
      handling:
        - {type: merge, distance: 0.25}
