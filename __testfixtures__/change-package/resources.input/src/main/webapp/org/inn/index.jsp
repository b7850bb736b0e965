<%@ page import="org.inn.Room" %>
