# The AWS Encryption SDK. A KMS keyring makes its own client, and calls KMS when it is used.

service_object(Import, Keyring, "kms") :-
  :list:member(Import, ["@aws-crypto/client-node", "@aws-crypto/kms-keyring-node"]),
  :list:member(Keyring, [
    "KmsKeyringNode", "KmsHierarchicalKeyRingNode", "AwsKmsMrkAwareSymmetricKeyringNode",
    "AwsKmsMrkAwareSymmetricDiscoveryKeyringNode", "buildAwsKmsMrkAwareStrictMultiKeyringNode",
    "buildAwsKmsMrkAwareDiscoveryMultiKeyringNode"]).

# A hierarchical keyring reads its branch keys from the table of its key store.

key_store_package(Import) :-
  :list:member(Import, ["@aws-crypto/client-node", "@aws-crypto/branch-keystore-node"]).

modelled(Import, "BranchKeyStoreNode") :- key_store_package(Import).

library_row(Call, /select, /table, "0.storage.ddbTableName") :-
  modelled_call(Call, Import, "BranchKeyStoreNode"), key_store_package(Import),
  uses_object({/library: Call}).
