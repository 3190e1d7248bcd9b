exports.auth = async () => ({ allowed: true });

exports.fail = async () => ({ allowed: false });
