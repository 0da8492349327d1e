// Parses, validates and formats numbers with libphonenumber, and prints what it saw as JSON.
/* global i18n */
goog.provide('programs.phone');

goog.require('i18n.phonenumbers.AsYouTypeFormatter');
goog.require('i18n.phonenumbers.PhoneNumberFormat');
goog.require('i18n.phonenumbers.PhoneNumberUtil');

goog.scope(function () {
  const Format = i18n.phonenumbers.PhoneNumberFormat;
  const util = i18n.phonenumbers.PhoneNumberUtil.getInstance();

  function examine(text, region) {
    try {
      const number = util.parse(text, region);
      const formats = [Format.E164, Format.INTERNATIONAL, Format.NATIONAL];
      return [util.isValidNumber(number), number.clone().equals(number)].concat(
        formats.map((format) => util.format(number, format)),
      );
    } catch (error) {
      return String(error);
    }
  }

  const formatter = new i18n.phonenumbers.AsYouTypeFormatter('US');
  const typed = '2025550143'.split('').map((digit) => formatter.inputDigit(digit));
  console.log(
    JSON.stringify([
      examine('(202) 555-0143 ext. 7', 'US'),
      examine('020 7946 0018', 'GB'),
      examine('+39 02 1', 'US'),
      examine('hello', 'US'),
      typed,
    ]),
  );
});
