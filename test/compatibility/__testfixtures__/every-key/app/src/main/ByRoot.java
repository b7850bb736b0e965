class ByRoot { Object inside = new till.Inside(); Object outside = new till.Outside(); }
