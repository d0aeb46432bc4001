@echo off
rem Runs Verisim's command line. JAVA_OPTS goes to the JVM.
setlocal
set "lib=%~dp0..\lib"

set "java=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if not "%java%"=="java" goto options
where java >nul 2>nul && goto options
echo verisim: no Java found; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 2

:options
set collector="@%lib%\jvm\collector.options"
(set JAVA_OPTS & set JAVA_TOOL_OPTIONS & set JDK_JAVA_OPTIONS) 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "collector="
set options="@%lib%\jvm\common.options" %collector%

rem The shell parts arguments at = too, so this also finds --engine=spark. Shifting leaves %%* whole.
:scan
if [%1]==[] goto local
if /i "%~1 %~2"=="--engine spark" goto spark
if /i "%~x1"==".vsconfig" findstr /r /c:"^[^/]*engine *= *spark" "%~1" >nul 2>nul && goto spark
shift /1
goto scan

:local
"%java%" %options% %JAVA_OPTS% -jar "%lib%\verisim.jar" %*
exit /b %errorlevel%

:spark
if defined SPARK_HOME if exist "%SPARK_HOME%\jars" goto installed
echo verisim: --engine spark needs Apache Spark 4; unpack it, and set SPARK_HOME to its folder 1>&2
exit /b 2

:installed
"%java%" %options% %JAVA_OPTS% "@%lib%\spark.options" -cp "%SPARK_HOME%\jars\*;%lib%\verisim-spark.jar" org.verisim.spark.Main %*
exit /b %errorlevel%
