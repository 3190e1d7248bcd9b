# Names that would mean something to DOT, Mermaid, Markdown or HTML if they were not escaped.
Transform: AWS::Serverless-2016-10-31
Resources:
  end:
    Type: AWS::Serverless::Function
    Properties:
      Runtime: nodejs22.x
      Handler: index.handler
      InlineCode: |
        const s3 = new (require("aws-sdk").S3)();
        exports.handler = async (event) => {
          await s3.putObject({ Bucket: '"]) --> x;\\' }).promise();
          await s3.putObject({ Bucket: "<img src=x> fa:fa-car" }).promise();
          await s3.putObject({ Bucket: "1. *a* `b` &lt; #35;" }).promise();
          await s3.putObject({ Bucket: "two\nlines %%{init}%%" }).promise();
          await s3.putObject({ Bucket: "direction TB $$x$$ 写真" }).promise();
          await s3.getObject({ Bucket: JSON.parse(event.body).bucket }).promise();
        };
      Events:
        Get:
          Type: Api
          Properties: { Method: get, Path: "/</script><!--" }
