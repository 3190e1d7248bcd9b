# Names that would mean something to DOT, Mermaid, Markdown or HTML if they were not escaped.
Transform: AWS::Serverless-2016-10-31
Resources:
  "\"]) --> x;\\": { Type: AWS::S3::Bucket }
  "<img src=x> fa:fa-car": { Type: AWS::S3::Bucket }
  "1) *a* `b` &lt; #35;": { Type: AWS::S3::Bucket }
  "two\nlines %%{init}%%": { Type: AWS::S3::Bucket }
  "direction TB $$x$$ 写真": { Type: AWS::S3::Bucket }
  end:
    Type: AWS::Serverless::Function
    Properties:
      Runtime: nodejs22.x
      Handler: index.handler
      Environment:
        Variables:
          A: !Ref "\"]) --> x;\\"
          B: !Ref "<img src=x> fa:fa-car"
          C: !Ref "1) *a* `b` &lt; #35;"
          D: !Ref "two\nlines %%{init}%%"
          E: !Ref "direction TB $$x$$ 写真"
      InlineCode: |
        const s3 = new (require("aws-sdk").S3)();
        exports.handler = async (event) => {
          for (const Bucket of [process.env.A, process.env.B, process.env.C, process.env.D, process.env.E]) {
            await s3.putObject({ Bucket }).promise();
          }
          await s3.getObject({ Bucket: JSON.parse(event.body).bucket }).promise();
        };
      Events:
        Get:
          Type: Api
          Properties: { Method: get, Path: "/</script><!--" }
