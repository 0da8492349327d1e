goog.module('links.main');

const CleanLink = goog.require('links.CleanLink');
const Report = goog.require('links.Report');

const ADDRESSES = [
  'https://www.example.com/shoes?size=42&utm_source=mail&utm_campaign=spring',
  'https://example.org/caf%C3%A9?utm_medium=feed#menu',
];

const report = new Report();
for (const address of ADDRESSES) {
  const link = new CleanLink(address);
  report.append(link, ' (without ', link.trackers.join(', '), ')\n');
}

if (typeof document === 'undefined') console.log(report.toString().trim());
else document.getElementById('report').textContent = report.toString();
