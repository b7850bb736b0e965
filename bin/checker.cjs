require('./load.cjs').load('checker').serveChecks();
