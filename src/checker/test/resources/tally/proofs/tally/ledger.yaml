format: 1
models:
  Any: {module: Tally}
java:
  locked:
    lincheck: demo.Locked
    model: Any
    calls: [1, 1]
    methods: &methods
      add: {arguments: {amount: '{1, 2}'}, action: Add(amount)}
      total: {returns: total}
  swapping: {lincheck: demo.Swapping, model: Any, calls: [1, 1], runs: 200, methods: *methods}
  merging: {lincheck: demo.Merging, model: Any, calls: [1, 1], runs: 200, methods: *methods}
  racy: {lincheck: demo.Racy, model: Any, calls: [1, 1], runs: 200, methods: *methods}
  stressed: {stress: demo.Locked, model: Any, calls: [1, 1], runs: 200, methods: *methods}
  doubling: {stress: demo.Doubling, model: Any, calls: [1, 1], runs: 200, methods: *methods}
claims:
  - {id: locked, title: Adds up, cite: Locked.java, statement: No amount is lost., proof: None., java: locked}
  - {id: swapping, title: Adds up, cite: Swapping.java, statement: No amount is lost., proof: None., java: swapping}
  - {id: merging, title: Adds up, cite: Merging.java, statement: No amount is lost., proof: None., java: merging}
  - {id: racy, title: Adds up, cite: Racy.java, statement: No amount is lost., proof: None., java: racy}
  - {id: stressed, title: Adds up, cite: Locked.java, statement: No amount is lost., proof: None., java: stressed}
  - {id: doubling, title: Adds up, cite: Doubling.java, statement: No amount is lost., proof: None., java: doubling}
