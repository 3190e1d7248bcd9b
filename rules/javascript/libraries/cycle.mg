# Replacing the cycles in an object, or restoring them, leaves its other fields as they are.

built_in_package("cycle", "cycle").
functions(/same, "cycle.", ["decycle", "retrocycle"]).
