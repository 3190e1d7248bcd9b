# What IAM allows. Permissions are never evidence of an edge; only checks read these.

Decl runs_as(Resource, Text)
  descr [
    doc("The role of a function or machine. Where SAM generates the role, the resource stands for it."),
    example('runs_as("template.yml#Save", "«ref:template.yml#SaveRole»")')]
  bound [/string, /string].

Decl attached_policy(Resource, Text)
  descr [
    doc("A managed policy of a role, other than the AWS ones that svcgraph knows.",
        "«unknown:» stands for statements that could not be read."),
    example('attached_policy("template.yml#SaveRole", "«export:ReadPhotos»")')]
  bound [/string, /string].

Decl grant(Resource, Statement, Effect, Origin, Name)
  descr [
    doc("A policy statement that a resource holds. Effect is /allow or /deny. Origin is /written,",
        "/generated or /resource_policy, or else /template, /connector or /managed, which have a Name."),
    example('grant("template.yml#Save", 0, /allow, /template, "S3WritePolicy")')]
  bound [/string, /number, /name, /name, /string].

Decl grant_principal(Resource, Statement, Text)
  descr [
    doc("A role that a statement applies to, or * for all."),
    example('grant_principal("template.yml#SavePolicy", 0, "«ref:template.yml#SaveRole»")')]
  bound [/string, /number, /string].

Decl grant_action(Resource, Statement, Sense, Action, File, Line)
  descr [
    doc("A statement's Action (/only) or NotAction (/except), with its wildcards."),
    example('grant_action("template.yml#SaveRole", 0, /only, "s3:Put*", "template.yml", 31)')]
  bound [/string, /number, /name, /string, /string, /number].

Decl grant_resource(Resource, Statement, Sense, Text)
  descr [
    doc("A statement's Resource (/only) or NotResource (/except), with its wildcards."),
    example('grant_resource("template.yml#SaveRole", 0, /only, "«ref:template.yml#Originals»/*")')]
  bound [/string, /number, /name, /string].

Decl grant_condition(Resource, Statement, Operator)
  descr [
    doc("A statement has a Condition. Conditions are not evaluated."),
    example('grant_condition("template.yml#SaveRole", 0, "StringEquals")')]
  bound [/string, /number, /string].
