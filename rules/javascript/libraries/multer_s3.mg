# multer-s3. multer itself is only given the storage that this makes.

library_operation("multer-s3", "", /upload, /bucket, "0.bucket").
want_from_package("multer").
