exports.topic = '${self:service}-topic';
exports.computed = async ({ options, resolveVariable, resolveConfigurationProperty }) => ({
  name: [options.region, await resolveVariable('sls:stage'), await resolveConfigurationProperty(['custom', 'prefix'])].join('+'),
});
