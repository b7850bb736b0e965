class Broken { void f( }
