<%@ page import="inn.core.App" %> at the inn
