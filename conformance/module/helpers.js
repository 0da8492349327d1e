/** A manager whose loader only notes its requests. `deliver` and `fail` answer the oldest. */
export function managed(lib, dependencies, {batch = false, concurrent = false} = {}) {
  const manager = new lib.module.ModuleManager();
  const [requests, open, events] = [[], [], []];
  manager.setBatchModeEnabled(batch);
  manager.setConcurrentLoadingEnabled(concurrent);
  manager.setLoader({
    supportsExtraEdges: true,
    prefetchModule: (id) => requests.push(`prefetch ${id}`),
    loadModules(ids, infos, options) {
      requests.push(ids.join('+') + (options.forceReload ? '!' : ''));
      open.push({ids, options});
    },
  });
  manager.registerCallback(Object.values(lib.module.ModuleManager.CallbackType), (...args) =>
    events.push(args.join(' ')),
  );
  if (dependencies) manager.setAllModuleInfo(dependencies);
  const run = (id, body) => {
    manager.beforeLoadModuleCode(id);
    body?.();
    manager.setLoaded();
  };
  return {
    manager,
    requests,
    open,
    events,
    run,
    deliver: (body) => open.shift()?.ids.forEach((id) => run(id, body)),
    fail(status) {
      const options = open.shift()?.options;
      if (status === 'timeout') options?.onTimeout();
      else options?.onError(status);
    },
  };
}

/** An object whose `state` follows `deferred`. */
export function watch(deferred) {
  const outcome = {state: 'pending'};
  deferred.addCallbacks(
    () => void (outcome.state = 'loaded'),
    (error) => void (outcome.state = error.message),
  );
  return outcome;
}
