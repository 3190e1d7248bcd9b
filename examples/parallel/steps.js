exports.receive = async ({ user }) => ({ user: user.trim() });

exports.log = async ({ user }) => console.log("login", user);

exports.auth = async ({ user }) => ({ allowed: user !== "" });
