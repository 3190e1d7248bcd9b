# X-Ray's packages wrap the clients that they are given, and send nothing with them.

want_from_package(Import) :- imported_package(Import), :string:starts_with(Import, "aws-xray-sdk").
