import accessibility from './accessibility.json';
import android from './android.json';
import aspire from './aspire.json';
import aspnetCore from './aspnet-core.json';
import avalonia from './avalonia.json';
import azureSdk from './azure-sdk.json';
import corewcf from './corewcf.json';
import cryptography from './cryptography.json';
import cswinrt from './cswinrt.json';
import data from './data.json';
import diagnostics from './diagnostics.json';
import drawing from './drawing.json';
import efCore from './ef-core.json';
import gc from './gc.json';
import globalization from './globalization.json';
import host from './host.json';
import identity from './identity.json';
import identitymodel from './identitymodel.json';
import io from './io.json';
import ios from './ios.json';
import jint from './jint.json';
import jit from './jit.json';
import jsonNet from './json-net.json';
import maui from './maui.json';
import messaging from './messaging.json';
import microsoftExtensions from './microsoft-extensions.json';
import mongodbDriver from './mongodb-driver.json';
import mvvmToolkit from './mvvm-toolkit.json';
import networking from './networking.json';
import npgsql from './npgsql.json';
import nservicebus from './nservicebus.json';
import openai from './openai.json';
import pomeloMysqlProvider from './pomelo-mysql-provider.json';
import regex from './regex.json';
import runtime from './runtime.json';
import semanticKernel from './semantic-kernel.json';
import sentry from './sentry.json';
import serialization from './serialization.json';
import serilog from './serilog.json';
import sqlclient from './sqlclient.json';
import systemCommandline from './system-commandline.json';
import threadPool from './thread-pool.json';
import threading from './threading.json';
import wcf from './wcf.json';
import windowsForms from './windows-forms.json';
import workflow from './workflow.json';
import wpf from './wpf.json';
import xml from './xml.json';

/** Every file of this folder. A test holds each to the schema and this list to the folder. */
export const catalogFiles: readonly unknown[] = [
  accessibility,
  android,
  aspire,
  aspnetCore,
  avalonia,
  azureSdk,
  corewcf,
  cryptography,
  cswinrt,
  data,
  diagnostics,
  drawing,
  efCore,
  gc,
  globalization,
  host,
  identity,
  identitymodel,
  io,
  ios,
  jint,
  jit,
  jsonNet,
  maui,
  messaging,
  microsoftExtensions,
  mongodbDriver,
  mvvmToolkit,
  networking,
  npgsql,
  nservicebus,
  openai,
  pomeloMysqlProvider,
  regex,
  runtime,
  semanticKernel,
  sentry,
  serialization,
  serilog,
  sqlclient,
  systemCommandline,
  threadPool,
  threading,
  wcf,
  windowsForms,
  workflow,
  wpf,
  xml,
];
