# Ramda's pipelines.

built_in_package("ramda", "R").

functions(/pipe, "R.", ["pipe", "pipeP"]).
functions(/compose, "R.", ["compose", "composeP"]).
