@echo off
rem Builds Towpath if it is not built yet, then starts it. Needs Maven 3.9; delete the product to build again.
setlocal
set "product=%~dp0releng\org.towpath.product\target\products\towpath\win32\win32\x86_64\towpath"
if not exist "%product%\towpath.cmd" call mvn -B -ntp -q -f "%~dp0pom.xml" clean package 1>&2 || exit /b 2
"%product%\towpath.cmd" %*
