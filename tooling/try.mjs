import { customFilter } from "@splinewire/core-filters";
import { designModulator } from "@splinewire/converters";
import { evaluate, stepSignal, toneSignal, sample } from "@splinewire/esplines";
import { runLoop, analyzeLoop } from "@splinewire/loops";
import { spectrumPlot, scopePlot } from "@splinewire/instruments";
const T=(l,f)=>{const t=performance.now();const r=f();console.log(l,(performance.now()-t).toFixed(1),'ms');return r};
const mod=(signal,filter,rate,hold={},sampler={})=>({input:{kind:"input",signal},error:{kind:"sum",in:["input","feedback"]},filter:{kind:"analogFilter",in:"error",filter},sampler:{kind:"sampler",in:"filter",rate,...sampler},bits:{kind:"quantizer",in:"sampler",bits:1,range:2},dac:{kind:"hold",in:"bits",...hold},feedback:{kind:"gain",in:"dac",gain:-1}});
let r=runLoop(mod(stepSignal(0,.25,{start:0,duration:8}),customFilter({poles:[0]}),1));
console.log(r.signals.bits.channels[0].join(),evaluate(r.signals.filter,[.5,1,7.5,8]),r.warnings);
let a=T('an2',()=>analyzeLoop(mod(stepSignal(0,.25,{start:0,duration:8}),customFilter({zeros:[-2/3],poles:[0,0],gain:1.5}),1)));
console.dir(a,{depth:4});
const d=designModulator({order:5,osr:32,rate:1e6,continuous:true});
const sine=(n,amplitude=.5)=>toneSignal([{frequency:3e3,amplitude}],{start:0,duration:n/1e6});
for(const n of [65536,65536,65536,1e6,1e6,1e7,1e7]){ r=T('run '+n,()=>runLoop(mod(sine(n),d.analogLoopFilter,1e6))); }
console.log(r.warnings,process.memoryUsage().rss/1e6);
console.log(T('eval end',()=>evaluate(r.signals.filter,[9.999999])),T('rerun',()=>r.signals.sampler.channels[0].at(-1)));
r=runLoop(mod(sine(65536),d.analogLoopFilter,1e6));
for(const w of ['error','filter','feedback']){T('scope '+w,()=>scopePlot([{label:'',value:r.signals[w]}],{columns:800}));T('spec',()=>spectrumPlot([{label:'',value:r.signals[w]}],{columns:800}));}
for(let k=0;k<3;k++)a=T('an5',()=>analyzeLoop(mod(sine(100),d.analogLoopFilter,1e6)));
console.dir(a,{depth:4}); console.log(T('stf',()=>a.signalTransfer(Array.from({length:240},(_, k)=>k*1e6/200))).filter((_, k)=>k%40==0));
T('jit hold',()=>runLoop(mod(sine(65536),d.analogLoopFilter,1e6,{jitter:1e-9})));
T('jit samp',()=>runLoop(mod(sine(65536),d.analogLoopFilter,1e6,{},{jitter:1e-9})));
console.log(runLoop(mod(sine(65536,.9),d.analogLoopFilter,1e6)).warnings);
