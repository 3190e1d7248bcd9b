exports.f1 = async ({ n }) => ({ n: n + 1 });

exports.f2 = async ({ n }) => ({ n: n * 2 });
