require('./load.cjs').load('worker').work();
