# @tokenizer/s3, through which file-type and music-metadata read an object. Its functions take a
# client and then the parameters of GetObject.

library_operation("@tokenizer/s3", "makeTokenizer", /read, /bucket, "1.Bucket").
library_operation("@tokenizer/s3", "makeChunkedTokenizerFromS3", /read, /bucket, "1.Bucket").
library_operation("@tokenizer/s3", "makeStreamingTokenizerFromS3", /read, /bucket, "1.Bucket").
