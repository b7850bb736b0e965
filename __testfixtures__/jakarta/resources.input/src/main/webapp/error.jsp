<%@ page import="javax.servlet.http.*, javax.naming.Context" %>
<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>
<c:out value="${requestScope['javax.servlet.error.message']}"/>
