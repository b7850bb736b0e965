<%@ page import="inn.App" %> at the inn
