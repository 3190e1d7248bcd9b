# What configuration says, after every front end has been reduced to plain CloudFormation.
#
# The name of an argument also says how it changes when fact sets are linked; see link.go.

Decl stack(Stack, Folder, Name)
  descr [
    doc("A unit of deployment. Stack is the path of its configuration file; a nested stack adds #LogicalId."),
    example('stack("upload/template.yml", "upload", "photos-dev")')]
  bound [/string, /string, /string].

Decl resource(Resource, Type, Name, Stack)
  descr [
    doc("A CloudFormation resource, written or generated. Name is what its author calls it."),
    example('resource("template.yml#Originals", "AWS::S3::Bucket", "Originals", "template.yml")')]
  bound [/string, /string, /string, /string].

Decl resource_alias(Resource, Alias)
  descr [
    doc("Another name of a resource, such as its generated logical id."),
    example('resource_alias("serverless.yml#SaveLambdaFunction", "SaveLambdaFunction")')]
  bound [/string, /string].

Decl left_out_name(LogicalId, Type, Property, Text)
  descr [
    doc("A resource that a false condition leaves out has a property that may be its name in AWS."),
    example('left_out_name("Originals", "AWS::S3::Bucket", "BucketName", "photos-dev")')]
  bound [/string, /string, /string, /string].

Decl property(Resource, Path, Text)
  descr [
    doc("A scalar under a resource's Properties. Path joins keys with dots and writes [] for a list item."),
    example('property("template.yml#Originals", "Tags[].Key", "team")')]
  bound [/string, /string, /string].

Decl declared_at(Item, File, Line)
  descr [
    doc("Where a resource, entry point, event, reference or state is written."),
    example('declared_at("template.yml#Originals", "template.yml", 12)')]
  bound [/string, /string, /number].

Decl parameter(Stack, Name, Text)
  descr [
    doc("A stack's parameter, with its value or the symbol that stands for it."),
    example('parameter("template.yml", "Stage", "dev")')]
  bound [/string, /string, /string].

Decl provides(Symbol, Text)
  descr [
    doc("The value that a stack gives to an export, an output or an SSM parameter."),
    example('provides("«export:Originals»", "«ref:template.yml#Originals»")')]
  bound [/string, /string].

Decl environment(Function, Key, Text)
  descr [
    doc("A variable in a function's environment."),
    example('environment("template.yml#Save", "BUCKET", "«ref:template.yml#Originals»")')]
  bound [/string, /string, /string].

Decl environment_at(Function, Key, File, Line)
  descr [
    doc("Where a function's variable is written."),
    example('environment_at("template.yml#Save", "BUCKET", "template.yml", 21)')]
  bound [/string, /string, /string, /number].

Decl supplied_environment(Function, Key, Text)
  descr [
    doc("A value given with --env. It counts where configuration leaves the variable unknown."),
    example('supplied_environment("template.yml#Save", "BUCKET", "photos")')]
  bound [/string, /string, /string].

Decl entry_point(Source, Kind, Name, Stack)
  descr [
    doc("A source of events outside the application: /http, /schedule or /external."),
    example('entry_point("template.yml#Api/POST /photos", /http, "POST /photos", "template.yml")')]
  bound [/string, /name, /string, /string].

Decl route(Source, Api, Method, Path)
  descr [
    doc("The API, method and path of an /http entry point. A function URL has ANY and /{proxy+}."),
    example('route("template.yml#Api/POST /photos", "template.yml#Api", "POST", "/photos")')]
  bound [/string, /string, /string, /string].

Decl api_domain(Api, Text)
  descr [
    doc("A custom domain of an API, with its base path."),
    example('api_domain("template.yml#Api", "api.example.com/v1")')]
  bound [/string, /string].

Decl reference(Reference, Kind, Text, Stack)
  descr [
    doc("A use of a resource by name, ARN or symbol. Kind is /any where the use does not tell."),
    example('reference("template.yml#Feed/source", /queue, "«export:JobsArn»", "template.yml")')]
  bound [/string, /name, /string, /string].

Decl event(Event, Source, Op)
  descr [
    doc("A triggering condition: Op happens to Source, which is a resource, a reference or an entry point (/request)."),
    example('event("template.yml#Originals/0", "template.yml#Originals", /upload)'),
    extensible()]
  bound [/string, /string, /name].

Decl trigger(Event, Target)
  descr [
    doc("The event starts Target, a resource or a reference."),
    example('trigger("template.yml#Originals/0", "template.yml#Resize")'),
    extensible()]
  bound [/string, /string].

Decl trigger_call(Event, Service, Method)
  descr [
    doc("The API call by which an event reaches its target, where configuration chooses one."),
    example('trigger_call("template.yml#Api/GET /items/0", "dynamodb", "Scan")')]
  bound [/string, /string, /string].

Decl event_option(Event, Option)
  descr [
    doc("How an event is delivered: /raw (no envelope), /pipe, /reshaped (input replaced), /async or /disabled."),
    example('event_option("template.yml#Subscription", /raw)')]
  bound [/string, /name].

Decl event_input(Event, Path, Text)
  descr [
    doc("A scalar of the input that replaces a /reshaped event. «input:PATH» stands for a part of the original."),
    example('event_input("template.yml#Rule/0", "bucket", "«input:detail.bucket.name»")')]
  bound [/string, /string, /string].

Decl event_filter(Event, Alternative, Condition, Path, Test, Text)
  descr [
    doc("An event fires if, in some alternative, each condition has a row that matches the record at Path.",
        "Test is /equals, /prefix, /suffix, /wildcard, /equals_ignore_case, /anything_but, or /other with the matcher as JSON."),
    example('event_filter("template.yml#Originals/0", 0, 0, "s3.object.key", /suffix, ".jpg")')]
  bound [/string, /number, /number, /string, /name, /string].

Decl destination(Source, Outcome, Target, File, Line)
  descr [
    doc("A dead-letter queue or destination: Outcome is /on_failure or /on_success."),
    example('destination("template.yml#Jobs", /on_failure, "template.yml#DeadJobs", "template.yml", 30)')]
  bound [/string, /name, /string, /string, /number].

Decl diagnostic(Code, Message, File, Line)
  descr [
    doc("Something that could not be read or resolved."),
    example('diagnostic("missing-include", "env.yml does not exist", "serverless.yml", 7)'),
    hook()]
  bound [/string, /string, /string, /number].
